#!/usr/bin/env node
// Kept to syntax that any Node can read, so that an old one gets a sentence and not a stack trace.
const [major, minor] = process.versions.node.split(".").map(Number);

if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Cenario needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exitCode = 1;
} else {
  // graphql and Express read this as they load, and are much slower without it.
  process.env.NODE_ENV = process.env.NODE_ENV || "production";
  import("../dist/main.js");
}
