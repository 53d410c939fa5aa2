-- AlterTable
ALTER TABLE "Comparison" ADD COLUMN     "claims" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "fitIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "pending" JSONB NOT NULL DEFAULT '[]';
