-- AlterTable
ALTER TABLE "Comparison" ADD COLUMN     "occupancyBands" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "translations" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "PublicationVersion" ADD COLUMN     "searchText" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "translations" JSONB NOT NULL DEFAULT '[]';
