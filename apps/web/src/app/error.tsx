"use client";

export { FailedPage as default } from "#site/failed-page.tsx";
