-- CreateEnum
CREATE TYPE "member_role" AS ENUM ('VIEWER', 'EDITOR', 'OWNER');

-- CreateEnum
CREATE TYPE "run_status" AS ENUM ('QUEUED', 'RUNNING', 'COMPLETED', 'CANCELLED', 'FAILED');

-- CreateEnum
CREATE TYPE "design_origin" AS ENUM ('RUN', 'ADDED', 'IMPORTED');

-- CreateEnum
CREATE TYPE "loss_model" AS ENUM ('LOSS_FACTOR', 'DETAILED');

-- CreateEnum
CREATE TYPE "intent" AS ENUM ('MATERIAL_SAVING', 'LOSS_SAVING', 'COMPROMISE', 'LOWEST_COST', 'OTHER');

-- CreateTable
CREATE TABLE "users" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "name_key" TEXT NOT NULL,
    "is_admin" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tokens" (
    "id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "from_environment" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "last_used_at" TIMESTAMPTZ(3),
    "revoked_at" TIMESTAMPTZ(3),

    CONSTRAINT "tokens_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "projects" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "archived_at" TIMESTAMPTZ(3),

    CONSTRAINT "projects_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "memberships" (
    "project_id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "role" "member_role" NOT NULL,

    CONSTRAINT "memberships_pkey" PRIMARY KEY ("project_id","user_id")
);

-- CreateTable
CREATE TABLE "specifications" (
    "id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "note" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "requirements" JSONB NOT NULL,
    "inductance_mh" DOUBLE PRECISION NOT NULL,
    "current_a" DOUBLE PRECISION NOT NULL,
    "voltage_v" DOUBLE PRECISION NOT NULL,
    "power_kvar" DOUBLE PRECISION NOT NULL,
    "frequency_hz" DOUBLE PRECISION NOT NULL,
    "created_by_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "archived_at" TIMESTAMPTZ(3),

    CONSTRAINT "specifications_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "runs" (
    "id" UUID NOT NULL,
    "specification_id" UUID NOT NULL,
    "name" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "status" "run_status" NOT NULL DEFAULT 'QUEUED',
    "settings" JSONB NOT NULL,
    "history_seeds" JSONB NOT NULL DEFAULT '[]',
    "hypervolume_reference" JSONB,
    "diagnosis" TEXT,
    "extended_from_id" UUID,
    "started_by_id" UUID NOT NULL,
    "idempotency_key" TEXT,
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "lost_attempts" INTEGER NOT NULL DEFAULT 0,
    "worker_id" TEXT,
    "claimed_at" TIMESTAMPTZ(3),
    "lease_ends_at" TIMESTAMPTZ(3),
    "cancel_requested_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "started_at" TIMESTAMPTZ(3),
    "finished_at" TIMESTAMPTZ(3),
    "archived_at" TIMESTAMPTZ(3),

    CONSTRAINT "runs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "generations" (
    "run_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "evaluations" INTEGER NOT NULL,
    "hypervolume" DOUBLE PRECISION NOT NULL,
    "spacing" DOUBLE PRECISION NOT NULL,
    "feasible_share" DOUBLE PRECISION NOT NULL,
    "archive" BYTEA NOT NULL,
    "stored_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "generations_pkey" PRIMARY KEY ("run_id","number")
);

-- CreateTable
CREATE TABLE "checkpoints" (
    "run_id" UUID NOT NULL,
    "generation" INTEGER NOT NULL,
    "state" BYTEA NOT NULL,

    CONSTRAINT "checkpoints_pkey" PRIMARY KEY ("run_id")
);

-- CreateTable
CREATE TABLE "designs" (
    "id" UUID NOT NULL,
    "specification_id" UUID NOT NULL,
    "run_id" UUID,
    "origin" "design_origin" NOT NULL,
    "name" TEXT,
    "note" TEXT,
    "feasible" BOOLEAN NOT NULL,
    "loss_model" "loss_model" NOT NULL,
    "mass_kg" DOUBLE PRECISION NOT NULL,
    "loss_w" DOUBLE PRECISION NOT NULL,
    "inner_diameter_mm" DOUBLE PRECISION NOT NULL,
    "outer_diameter_mm" DOUBLE PRECISION NOT NULL,
    "height_mm" DOUBLE PRECISION NOT NULL,
    "encapsulation_count" INTEGER NOT NULL,
    "layer_count" INTEGER NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "designs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "design_sheets" (
    "design_id" UUID NOT NULL,
    "batch_id" UUID NOT NULL,
    "own" BYTEA NOT NULL,

    CONSTRAINT "design_sheets_pkey" PRIMARY KEY ("design_id")
);

-- CreateTable
CREATE TABLE "sheet_batches" (
    "id" UUID NOT NULL,
    "shared" BYTEA NOT NULL,

    CONSTRAINT "sheet_batches_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "design_texts" (
    "design_id" UUID NOT NULL,
    "specification_id" UUID NOT NULL,
    "search_text" TEXT NOT NULL,

    CONSTRAINT "design_texts_pkey" PRIMARY KEY ("design_id")
);

-- CreateTable
CREATE TABLE "design_summaries" (
    "specification_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "inductance_mh" DOUBLE PRECISION NOT NULL,
    "current_a" DOUBLE PRECISION NOT NULL,
    "voltage_v" DOUBLE PRECISION NOT NULL,
    "power_kvar" DOUBLE PRECISION NOT NULL,
    "frequency_hz" DOUBLE PRECISION NOT NULL,
    "min_created_at" TIMESTAMPTZ(3) NOT NULL,
    "max_created_at" TIMESTAMPTZ(3) NOT NULL,
    "min_mass_kg" DOUBLE PRECISION NOT NULL,
    "max_mass_kg" DOUBLE PRECISION NOT NULL,
    "min_loss_w" DOUBLE PRECISION NOT NULL,
    "max_loss_w" DOUBLE PRECISION NOT NULL,
    "min_outer_diameter_mm" DOUBLE PRECISION NOT NULL,
    "max_outer_diameter_mm" DOUBLE PRECISION NOT NULL,
    "min_height_mm" DOUBLE PRECISION NOT NULL,
    "max_height_mm" DOUBLE PRECISION NOT NULL,
    "design_count" INTEGER NOT NULL,
    "feasible_count" INTEGER NOT NULL,
    "from_run_count" INTEGER NOT NULL,
    "added_count" INTEGER NOT NULL,
    "imported_count" INTEGER NOT NULL,

    CONSTRAINT "design_summaries_pkey" PRIMARY KEY ("specification_id")
);

-- CreateTable
CREATE TABLE "selections" (
    "id" UUID NOT NULL,
    "design_id" UUID NOT NULL,
    "specification_id" UUID NOT NULL,
    "intent" "intent" NOT NULL,
    "note" TEXT,
    "search_text" TEXT NOT NULL,
    "selected_by_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "withdrawn_by_id" UUID,
    "withdrawn_at" TIMESTAMPTZ(3),

    CONSTRAINT "selections_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "users_name_key_key" ON "users"("name_key");

-- CreateIndex
CREATE UNIQUE INDEX "tokens_hash_key" ON "tokens"("hash");

-- CreateIndex
CREATE INDEX "tokens_user_id_idx" ON "tokens"("user_id");

-- CreateIndex
CREATE INDEX "projects_archived_at_idx" ON "projects"("archived_at");

-- CreateIndex
CREATE INDEX "memberships_user_id_idx" ON "memberships"("user_id");

-- CreateIndex
CREATE INDEX "specifications_project_id_id_idx" ON "specifications"("project_id", "id");

-- CreateIndex
CREATE INDEX "specifications_archived_at_idx" ON "specifications"("archived_at");

-- CreateIndex
CREATE INDEX "runs_specification_id_id_idx" ON "runs"("specification_id", "id");

-- CreateIndex
CREATE INDEX "runs_status_started_by_id_idx" ON "runs"("status", "started_by_id");

-- CreateIndex
CREATE INDEX "runs_started_by_id_claimed_at_idx" ON "runs"("started_by_id", "claimed_at");

-- CreateIndex
CREATE UNIQUE INDEX "runs_started_by_id_idempotency_key_key" ON "runs"("started_by_id", "idempotency_key");

-- CreateIndex
CREATE INDEX "designs_run_id_idx" ON "designs"("run_id");

-- CreateIndex
CREATE INDEX "designs_created_at_id_specification_id_idx" ON "designs"("created_at", "id", "specification_id");

-- CreateIndex
CREATE INDEX "designs_mass_kg_id_specification_id_idx" ON "designs"("mass_kg", "id", "specification_id");

-- CreateIndex
CREATE INDEX "designs_loss_w_id_specification_id_idx" ON "designs"("loss_w", "id", "specification_id");

-- CreateIndex
CREATE INDEX "designs_specification_id_created_at_id_idx" ON "designs"("specification_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "designs_specification_id_mass_kg_id_idx" ON "designs"("specification_id", "mass_kg", "id");

-- CreateIndex
CREATE INDEX "designs_specification_id_loss_w_id_idx" ON "designs"("specification_id", "loss_w", "id");

-- CreateIndex
CREATE INDEX "design_summaries_project_id_idx" ON "design_summaries"("project_id");

-- CreateIndex
CREATE INDEX "design_summaries_inductance_mh_current_a_idx" ON "design_summaries"("inductance_mh", "current_a");

-- CreateIndex
CREATE INDEX "design_summaries_current_a_idx" ON "design_summaries"("current_a");

-- CreateIndex
CREATE INDEX "design_summaries_voltage_v_idx" ON "design_summaries"("voltage_v");

-- CreateIndex
CREATE INDEX "design_summaries_power_kvar_idx" ON "design_summaries"("power_kvar");

-- CreateIndex
CREATE INDEX "selections_design_id_idx" ON "selections"("design_id");

-- CreateIndex
CREATE INDEX "selections_specification_id_id_idx" ON "selections"("specification_id", "id");

-- AddForeignKey
ALTER TABLE "tokens" ADD CONSTRAINT "tokens_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "specifications" ADD CONSTRAINT "specifications_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "specifications" ADD CONSTRAINT "specifications_created_by_id_fkey" FOREIGN KEY ("created_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "runs" ADD CONSTRAINT "runs_specification_id_fkey" FOREIGN KEY ("specification_id") REFERENCES "specifications"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "runs" ADD CONSTRAINT "runs_started_by_id_fkey" FOREIGN KEY ("started_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "runs" ADD CONSTRAINT "runs_extended_from_id_fkey" FOREIGN KEY ("extended_from_id") REFERENCES "runs"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "generations" ADD CONSTRAINT "generations_run_id_fkey" FOREIGN KEY ("run_id") REFERENCES "runs"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "checkpoints" ADD CONSTRAINT "checkpoints_run_id_fkey" FOREIGN KEY ("run_id") REFERENCES "runs"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "designs" ADD CONSTRAINT "designs_specification_id_fkey" FOREIGN KEY ("specification_id") REFERENCES "specifications"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "designs" ADD CONSTRAINT "designs_run_id_fkey" FOREIGN KEY ("run_id") REFERENCES "runs"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "design_sheets" ADD CONSTRAINT "design_sheets_design_id_fkey" FOREIGN KEY ("design_id") REFERENCES "designs"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "design_sheets" ADD CONSTRAINT "design_sheets_batch_id_fkey" FOREIGN KEY ("batch_id") REFERENCES "sheet_batches"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "design_texts" ADD CONSTRAINT "design_texts_design_id_fkey" FOREIGN KEY ("design_id") REFERENCES "designs"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "design_summaries" ADD CONSTRAINT "design_summaries_specification_id_fkey" FOREIGN KEY ("specification_id") REFERENCES "specifications"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "selections" ADD CONSTRAINT "selections_design_id_fkey" FOREIGN KEY ("design_id") REFERENCES "designs"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "selections" ADD CONSTRAINT "selections_specification_id_fkey" FOREIGN KEY ("specification_id") REFERENCES "specifications"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "selections" ADD CONSTRAINT "selections_selected_by_id_fkey" FOREIGN KEY ("selected_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "selections" ADD CONSTRAINT "selections_withdrawn_by_id_fkey" FOREIGN KEY ("withdrawn_by_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- Packed doubles do not compress, and trying would slow the end of every run.
ALTER TABLE "design_sheets" ALTER COLUMN "own" SET STORAGE EXTERNAL;
