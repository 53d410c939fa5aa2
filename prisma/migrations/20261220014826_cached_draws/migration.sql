-- AlterTable
ALTER TABLE "Run" ADD COLUMN     "drawInputs" TEXT;

-- CreateTable
CREATE TABLE "CachedDraws" (
    "hash" TEXT NOT NULL,
    "json" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CachedDraws_pkey" PRIMARY KEY ("hash")
);

-- CreateIndex
CREATE INDEX "CachedDraws_createdAt_idx" ON "CachedDraws"("createdAt");
