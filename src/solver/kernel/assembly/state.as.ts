// ../kernel.ts lays these out, sets them by name, and says what each holds.

export let count: i32;
export let stride: i32;

export let distances = changetype<StaticArray<i32>>(0);
export let gains = changetype<StaticArray<i32>>(0);
export let groupOf = changetype<StaticArray<i32>>(0);
export let slotOf = changetype<StaticArray<i32>>(0);
export let members = changetype<StaticArray<i32>>(0);
export let sizes = changetype<StaticArray<i32>>(0);
export let headsOf = changetype<StaticArray<i32>>(0);
export let typicalGains = changetype<StaticArray<f64>>(0);
export let weights = changetype<StaticArray<f64>>(0);
export let diversities = changetype<StaticArray<f64>>(0);
export let value = changetype<StaticArray<f64>>(0);

export let noise = changetype<StaticArray<f32>>(0);
export let swapThresholds = changetype<StaticArray<f32>>(0);
export let moveThresholds = changetype<StaticArray<f32>>(0);
export let levels = changetype<StaticArray<f64>>(0);
export let found = changetype<StaticArray<i32>>(0);
export let nearest = changetype<StaticArray<i32>>(0);
export let neighbours = changetype<StaticArray<i32>>(0);
export let gaps = changetype<StaticArray<i32>>(0);
export let incumbent = changetype<StaticArray<i32>>(0);
export let incumbentValue = changetype<StaticArray<f64>>(0);
export let incumbentOffset = changetype<StaticArray<f64>>(0);
export let isConstrained = changetype<StaticArray<i32>>(0);
export let uphillMoves = changetype<StaticArray<i32>>(0);
