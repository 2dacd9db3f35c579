-- AlterTable
ALTER TABLE "revisions" ADD COLUMN     "wound_middle_encapsulations" INTEGER NOT NULL DEFAULT 0;
