-- AlterTable
ALTER TABLE "Comparison" ADD COLUMN     "projectionIds" TEXT[];
