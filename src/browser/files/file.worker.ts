import { expose } from "comlink";
import { fileJobs } from "./jobs";

expose(fileJobs);
