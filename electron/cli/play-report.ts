import type { HostEvent } from '../../src/protocol/events';
import type { PortsState, PortState } from '../../src/protocol/state';
import { complain } from './complain';

export function whyShut({ problem }: PortState): string {
  return problem ?? 'It is not plugged in.';
}

function isShut({ status }: PortState): boolean {
  return status === 'missing' || status === 'failed';
}

/** Says on standard error what the screen would show of trouble. */
export class PlayReport {
  private ports: PortsState | undefined;
  private portsChanged: (() => void) | undefined;
  private peers = 0;
  private shut = new Map<string, string>();

  readonly hear = (event: HostEvent): void => {
    if (event.type === 'notice') {
      complain([event.notice.text, ...(event.notice.details ?? [])].join('\n  '));
    } else if (event.type === 'status') {
      const { link, bpm } = event.status;
      if (!link || link.peers === this.peers) return;
      this.peers = link.peers;
      complain(`Link: ${link.peers} ${link.peers === 1 ? 'peer' : 'peers'} at ${bpm} BPM`);
    } else if (event.type === 'state') {
      this.ports = event.state.ports;
      this.portsChanged?.();
    }
  };

  /** Resolves with the ports as soon as they pass `test`. */
  portsWhen(test: (ports: PortsState) => boolean = () => true): Promise<PortsState> {
    return new Promise((resolve) => {
      this.portsChanged = () => this.ports && test(this.ports) && resolve(this.ports);
      this.portsChanged();
    });
  }

  /** From now on, names each port in use that goes or comes back. */
  watchPorts(): void {
    this.portsChanged = () => this.ports && this.comparePorts(this.ports);
    this.portsChanged();
  }

  private comparePorts({ inputs, outputs }: PortsState): void {
    const ports = [...inputs, ...outputs];
    const shut = new Map(ports.filter(isShut).map((port) => [port.name, whyShut(port)]));
    for (const [name, why] of shut) {
      if (!this.shut.has(name)) complain(`waiting for ${name}. ${why}`);
    }
    for (const name of this.shut.keys()) if (!shut.has(name)) complain(`${name} is back`);
    this.shut = shut;
  }
}
