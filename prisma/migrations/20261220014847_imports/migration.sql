-- AlterTable
ALTER TABLE "Dataset" ADD COLUMN     "importName" TEXT,
ADD COLUMN     "importedAs" TEXT;

-- AlterTable
ALTER TABLE "DatasetVersion" ADD COLUMN     "warnings" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "Projection" ADD COLUMN     "credit" TEXT NOT NULL,
ADD COLUMN     "licence" TEXT NOT NULL,
ADD COLUMN     "model" TEXT NOT NULL,
ADD COLUMN     "referenceDate" TEXT,
ADD COLUMN     "scenario" TEXT,
ADD COLUMN     "source" TEXT NOT NULL;

-- AlterTable
ALTER TABLE "Region" ADD COLUMN     "aliases" TEXT[],
ADD COLUMN     "within" TEXT[];

-- AlterTable
ALTER TABLE "Upload" ADD COLUMN     "size" INTEGER NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "ProjectionFigures" (
    "projectionId" TEXT NOT NULL,
    "targets" JSONB NOT NULL,
    "warnings" JSONB NOT NULL,
    "checksum" TEXT NOT NULL,

    CONSTRAINT "ProjectionFigures_pkey" PRIMARY KEY ("projectionId")
);

-- AddForeignKey
ALTER TABLE "ProjectionFigures" ADD CONSTRAINT "ProjectionFigures_projectionId_fkey" FOREIGN KEY ("projectionId") REFERENCES "Projection"("id") ON DELETE CASCADE ON UPDATE CASCADE;
