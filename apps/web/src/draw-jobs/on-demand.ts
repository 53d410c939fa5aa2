"use client";

// Few pages need it, and the readers of the rest are spared its scripts.
import dynamic from "next/dynamic";

export const DrawsOffer = dynamic(() => import("./draws-offer.tsx").then((it) => it.DrawsOffer));
