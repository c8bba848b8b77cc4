const BURIED =
  /(OutputAvailable[ \t]+[\d.][\d.:e+-]*[ \t]+\S.*|TimeAdvanceRequest[ \t]+([\d.][\d.:e+-]*|inf\w*)\s*)$/;
/** How long a buried request may be an engine's last word. */
const PATIENCE_MS = 2000;

/**
 * A print with no line end buries the next message in a line that is only logged. A debug line may also
 * quote a message, so it counts as lost only if the message does not come by itself in that turn.
 */
export class BuriedMessages {
  private readonly buried = new Map<string, string>();
  private sent: string[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly fail: (problem: string) => void) {}

  /** Takes a line that is no message. */
  logged(line: string, inTurn: boolean): void {
    clearTimeout(this.timer);
    const message = inTurn ? BURIED.exec(line)?.[0].trim() : undefined;
    if (message?.startsWith('OutputAvailable')) this.buried.set(message, line);
    else if (message?.startsWith('TimeAdvanceRequest'))
      this.timer = setTimeout(() => this.report(line), PATIENCE_MS).unref();
  }

  /** Takes a line that is a message. */
  taken(line: string, endsTurn: boolean): void {
    clearTimeout(this.timer);
    if (!endsTurn) return void this.sent.push(line);
    for (const [message, whole] of this.buried)
      if (!this.sent.some((one) => `${message} `.startsWith(`${one.trim()} `))) this.report(whole);
    if (this.buried.size > 0) this.buried.clear();
    this.sent = [];
  }

  private report(line: string): void {
    this.fail(
      `wrote a message in the middle of the line "${line.slice(0, 200)}": end each print with a line end, or print to standard error`,
    );
  }
}
