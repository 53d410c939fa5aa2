-- AlterTable
ALTER TABLE "ParameterSet" ADD COLUMN     "fit" JSONB,
ADD COLUMN     "formerFit" JSONB;
