-- AlterTable
ALTER TABLE "Item" ADD COLUMN     "searchText" TEXT NOT NULL DEFAULT '';
