// A setTimeout loop in a process of its own, where devsfed's clock cannot disturb it. Prints what it saw as JSON.
const [kind, periodText, countText] = process.argv.slice(2);
const [period, count] = [Number(periodText) * 1000, Number(countText)];
const [start, before] = [performance.now(), process.cpuUsage()];
const late: number[] = [];

function tick(): void {
  const now = performance.now() - start;
  late.push(now - (late.length + 1) * period);
  if (late.length < count) setTimeout(tick, kind === 'plain' ? period : (late.length + 1) * period - now);
  else {
    const { user, system } = process.cpuUsage(before);
    console.log(JSON.stringify({ late, cpu: (user + system) / 10 / now }));
  }
}
setTimeout(tick, period);
