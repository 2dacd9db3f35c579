-- CreateEnum
CREATE TYPE "reactor_kind" AS ENUM ('SERIES', 'FILTER', 'CURRENT_LIMITING', 'SHUNT');

-- AlterTable
ALTER TABLE "selections" ADD COLUMN     "prices" JSONB;

-- AlterTable
ALTER TABLE "specifications" ADD COLUMN     "coil_count" INTEGER NOT NULL DEFAULT 1,
ADD COLUMN     "customer" TEXT,
ADD COLUMN     "customer_order" JSONB,
ADD COLUMN     "kind" "reactor_kind",
ADD COLUMN     "loss_per_kw" DOUBLE PRECISION,
ADD COLUMN     "order_number" TEXT,
ADD COLUMN     "quantity" INTEGER NOT NULL DEFAULT 1,
ADD COLUMN     "shop_version_id" UUID,
ADD COLUMN     "system_voltage_kv" DOUBLE PRECISION;

-- CreateTable
CREATE TABLE "shops" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "name_key" TEXT NOT NULL,
    "owner_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "archived_at" TIMESTAMPTZ(3),

    CONSTRAINT "shops_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "shop_versions" (
    "id" UUID NOT NULL,
    "shop_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "profile" JSONB NOT NULL,
    "note" TEXT,
    "created_by_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "shop_versions_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "shops_name_key_key" ON "shops"("name_key");

-- CreateIndex
CREATE UNIQUE INDEX "shop_versions_shop_id_number_key" ON "shop_versions"("shop_id", "number");

-- AddForeignKey
ALTER TABLE "shops" ADD CONSTRAINT "shops_owner_id_fkey" FOREIGN KEY ("owner_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "shop_versions" ADD CONSTRAINT "shop_versions_shop_id_fkey" FOREIGN KEY ("shop_id") REFERENCES "shops"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "shop_versions" ADD CONSTRAINT "shop_versions_created_by_id_fkey" FOREIGN KEY ("created_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "specifications" ADD CONSTRAINT "specifications_shop_version_id_fkey" FOREIGN KEY ("shop_version_id") REFERENCES "shop_versions"("id") ON DELETE SET NULL ON UPDATE CASCADE;
