"use client";

import { useEffect } from "react";

/** Tells browser tests that the page has been hydrated, and so will answer to input. */
export function InteractiveMark(): null {
  useEffect(() => document.documentElement.setAttribute("data-interactive", ""), []);
  return null;
}
