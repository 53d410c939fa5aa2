-- AlterTable
ALTER TABLE "JobPart" ADD COLUMN     "turn" INTEGER;

-- CreateIndex
CREATE INDEX "JobPart_turn_idx" ON "JobPart"("turn");
