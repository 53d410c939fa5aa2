-- CreateTable
CREATE TABLE "KeptDraws" (
    "id" TEXT NOT NULL,
    "jobId" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "extent" JSONB NOT NULL,
    "json" TEXT NOT NULL,

    CONSTRAINT "KeptDraws_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "KeptDraws_hash_idx" ON "KeptDraws"("hash");

-- CreateIndex
CREATE INDEX "KeptDraws_jobId_idx" ON "KeptDraws"("jobId");

-- AddForeignKey
ALTER TABLE "KeptDraws" ADD CONSTRAINT "KeptDraws_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "Job"("id") ON DELETE CASCADE ON UPDATE CASCADE;
