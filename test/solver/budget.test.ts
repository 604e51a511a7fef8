import { install } from "@sinonjs/fake-timers";
import { Budget } from "../../src/solver/budget";

let clock;
beforeEach(() => (clock = install({ toFake: ["performance"] })));
afterEach(() => clock.uninstall());

/** The work that gets done where each millisecond does so much. */
function workDone(seconds: number, workPerMillisecond: number) {
  const budget = new Budget({ seconds });
  while (budget.left > 0) {
    clock.tick(1);
    budget.spend(workPerMillisecond);
  }
  return budget.work;
}

test("a time limit ends on time where the machine keeps up", () => {
  expect([workDone(0.05, 1e6), workDone(0.05, 5e5), workDone(2, 1e5)]).toEqual([5e7, 2.5e7, 2e8]);
});

test("on a slow machine, a short limit still gets a fifth of a desktop's work, up to that of 20 ms", () => {
  expect([workDone(0.05, 1e5), workDone(0.15, 1e5)]).toEqual([1e7, 2e7]);
});
