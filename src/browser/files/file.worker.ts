import { expose } from "comlink";
import { fileJobs } from "./jobs";
import { carryReasons } from "./reasons";

carryReasons();
expose(fileJobs);
