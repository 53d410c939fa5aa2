-- AlterTable
ALTER TABLE "Scenario" ADD COLUMN     "uncertainty" JSONB;
