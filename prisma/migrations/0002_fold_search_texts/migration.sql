-- Brings stored search texts to the form of foldForSearch in src/catalog/text.ts, which joins İ with i, and ẞ with ß.
DO $$
DECLARE
  searched text;
  folded CONSTANT text := $sql$normalize(replace(replace(search_text, U&'\00DF', 'ss'), U&'i\0307', 'i'), NFKC)$sql$;
BEGIN
  FOREACH searched IN ARRAY ARRAY['projects', 'specifications', 'runs', 'design_texts', 'selections'] LOOP
    EXECUTE format('UPDATE %I SET search_text = %2$s WHERE search_text <> %2$s', searched, folded);
  END LOOP;
END $$;
