import { z } from "zod";

const BETWEEN = "Must be between 0 and 1, such as 0.975.";

export const quantileLevel = z.number().gt(0, BETWEEN).lt(1, BETWEEN);
