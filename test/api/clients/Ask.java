import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Posts its standard input twice with Java's default client, which offers an upgrade to HTTP/2. */
public class Ask {
  public static void main(String[] args) throws Exception {
    var request = HttpRequest.newBuilder(URI.create(args[0]))
        .header("Authorization", "Bearer " + System.getenv("AIRCORE_TOKEN"))
        .header("Content-Type", "application/json")
        .POST(HttpRequest.BodyPublishers.ofByteArray(System.in.readAllBytes()))
        .build();
    var client = HttpClient.newHttpClient();
    for (int time = 0; time < 2; time++) {
      System.out.writeBytes(client.send(request, HttpResponse.BodyHandlers.ofByteArray()).body());
    }
    System.out.flush();
  }
}
