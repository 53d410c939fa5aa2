-- AlterTable
ALTER TABLE "Comparison" ADD COLUMN     "questions" JSONB NOT NULL DEFAULT '[]';

-- CreateTable
CREATE TABLE "Answer" (
    "comparisonId" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "json" TEXT NOT NULL,

    CONSTRAINT "Answer_pkey" PRIMARY KEY ("comparisonId","hash")
);

-- AddForeignKey
ALTER TABLE "Answer" ADD CONSTRAINT "Answer_comparisonId_fkey" FOREIGN KEY ("comparisonId") REFERENCES "Comparison"("id") ON DELETE CASCADE ON UPDATE CASCADE;
