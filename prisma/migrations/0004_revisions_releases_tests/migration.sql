-- AlterTable
ALTER TABLE "design_summaries" ADD COLUMN     "max_inner_diameter_mm" DOUBLE PRECISION,
ADD COLUMN     "max_works_cost" DOUBLE PRECISION,
ADD COLUMN     "min_inner_diameter_mm" DOUBLE PRECISION,
ADD COLUMN     "min_works_cost" DOUBLE PRECISION;

UPDATE "design_summaries" s SET ("min_inner_diameter_mm", "max_inner_diameter_mm") = (
    SELECT min("inner_diameter_mm"), max("inner_diameter_mm") FROM "designs" WHERE "specification_id" = s."specification_id");

ALTER TABLE "design_summaries" ALTER COLUMN "min_inner_diameter_mm" SET NOT NULL,
ALTER COLUMN "max_inner_diameter_mm" SET NOT NULL;

-- AlterTable
ALTER TABLE "designs" ADD COLUMN     "works_cost" DOUBLE PRECISION;

-- AlterTable
ALTER TABLE "projects" ADD COLUMN     "approval_required" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "revisions" (
    "design_id" UUID NOT NULL,
    "parent_id" UUID NOT NULL,
    "original_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "wound_encapsulations" INTEGER NOT NULL DEFAULT 0,
    "created_by_id" UUID NOT NULL,

    CONSTRAINT "revisions_pkey" PRIMARY KEY ("design_id")
);

-- CreateTable
CREATE TABLE "releases" (
    "design_id" UUID NOT NULL,
    "specification_id" UUID NOT NULL,
    "note" TEXT,
    "supersedes" BOOLEAN NOT NULL,
    "requested_by_id" UUID NOT NULL,
    "requested_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "approved_by_id" UUID,
    "released_at" TIMESTAMPTZ(3),
    "superseded_by_id" UUID,
    "superseded_at" TIMESTAMPTZ(3),
    "successor_id" UUID,

    CONSTRAINT "releases_pkey" PRIMARY KEY ("design_id")
);

-- CreateTable
CREATE TABLE "test_records" (
    "id" UUID NOT NULL,
    "design_id" UUID NOT NULL,
    "specification_id" UUID NOT NULL,
    "serial_number" TEXT NOT NULL,
    "built_on" DATE,
    "tested_on" DATE,
    "note" TEXT,
    "measurements" JSONB NOT NULL,
    "evaluation" JSONB NOT NULL,
    "recorded_by_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "withdrawn_by_id" UUID,
    "withdrawn_at" TIMESTAMPTZ(3),
    "withdrawal_reason" TEXT,

    CONSTRAINT "test_records_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "revisions_parent_id_idx" ON "revisions"("parent_id");

-- CreateIndex
CREATE UNIQUE INDEX "revisions_original_id_number_key" ON "revisions"("original_id", "number");

-- CreateIndex
CREATE INDEX "releases_specification_id_idx" ON "releases"("specification_id");

-- CreateIndex
CREATE INDEX "test_records_design_id_idx" ON "test_records"("design_id");

-- CreateIndex
CREATE INDEX "test_records_specification_id_idx" ON "test_records"("specification_id");

-- CreateIndex
CREATE INDEX "designs_inner_diameter_mm_id_specification_id_idx" ON "designs"("inner_diameter_mm", "id", "specification_id");

-- CreateIndex
CREATE INDEX "designs_works_cost_id_specification_id_idx" ON "designs"("works_cost", "id", "specification_id");

-- CreateIndex
CREATE INDEX "designs_specification_id_inner_diameter_mm_id_idx" ON "designs"("specification_id", "inner_diameter_mm", "id");

-- CreateIndex
CREATE INDEX "designs_specification_id_works_cost_id_idx" ON "designs"("specification_id", "works_cost", "id");

-- AddForeignKey
ALTER TABLE "revisions" ADD CONSTRAINT "revisions_design_id_fkey" FOREIGN KEY ("design_id") REFERENCES "designs"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "revisions" ADD CONSTRAINT "revisions_parent_id_fkey" FOREIGN KEY ("parent_id") REFERENCES "designs"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "revisions" ADD CONSTRAINT "revisions_original_id_fkey" FOREIGN KEY ("original_id") REFERENCES "designs"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "revisions" ADD CONSTRAINT "revisions_created_by_id_fkey" FOREIGN KEY ("created_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "releases" ADD CONSTRAINT "releases_design_id_fkey" FOREIGN KEY ("design_id") REFERENCES "designs"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "releases" ADD CONSTRAINT "releases_successor_id_fkey" FOREIGN KEY ("successor_id") REFERENCES "designs"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "releases" ADD CONSTRAINT "releases_requested_by_id_fkey" FOREIGN KEY ("requested_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "releases" ADD CONSTRAINT "releases_approved_by_id_fkey" FOREIGN KEY ("approved_by_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "releases" ADD CONSTRAINT "releases_superseded_by_id_fkey" FOREIGN KEY ("superseded_by_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "test_records" ADD CONSTRAINT "test_records_design_id_fkey" FOREIGN KEY ("design_id") REFERENCES "designs"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "test_records" ADD CONSTRAINT "test_records_recorded_by_id_fkey" FOREIGN KEY ("recorded_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "test_records" ADD CONSTRAINT "test_records_withdrawn_by_id_fkey" FOREIGN KEY ("withdrawn_by_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;
