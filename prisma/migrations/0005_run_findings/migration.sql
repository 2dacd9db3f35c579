-- AlterTable
ALTER TABLE "runs" ADD COLUMN     "findings" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "front_due" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "runs_front_due_idx" ON "runs"("front_due");
