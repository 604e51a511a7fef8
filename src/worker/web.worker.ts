import { serveJobs } from "./serve";

serveJobs();
