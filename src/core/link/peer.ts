import { Allowance } from './allowance';
import { Neighbours, SECONDS_TO_LIVE, type Gateway } from './neighbours';
import { GROUP, ID_LENGTH, type Announcement, type Endpoint, type Pong } from './packet';
import { readPacket } from './packet-read';
import { writeAnnouncement, writeBye, writePong } from './packet-write';
import { Session } from './session';
import { Survey } from './survey';
import type { Micros, StartStop, Timeline } from './timeline';

const ALIVE_EVERY: Micros = 250_000;
const ALIVE_SPACING: Micros = 50_000;
/** However much the network says, the listener hears no more often than this. */
const NEWS_SPACING: Micros = 10_000;
/** For a screen that has just opened, or has counted on by itself. */
const NEWS_EVERY: Micros = 2e6;

/** The session as it now stands. */
export interface News {
  /** On our own clock. */
  readonly timeline: Timeline;
  /** The others in the session. */
  readonly peers: number;
  /** Present when another peer has just started or stopped. */
  readonly startStop?: Omit<StartStop, 'time'>;
}

export interface PeerHost {
  /** From 0 up to 1. */
  random(): number;
  tell(news: News): void;
}

/** One Ableton Link peer. It is told the time, and `due` says when to call `advance` again. */
export class Peer {
  private readonly gateways = new Set<Gateway>();
  private readonly neighbours = new Neighbours();
  private readonly allowance = new Allowance();
  private readonly survey = new Survey();
  private node: string;
  private session: Session;
  private peers = 0;
  private announcedAt = -Infinity;
  private toldAt = -Infinity;
  private unannounced = false;
  private untold = true;
  private pressed: News['startStop'];

  constructor(
    timeline: Timeline,
    private readonly host: PeerHost,
    now: Micros,
  ) {
    this.node = this.newId();
    this.session = Session.found(this.node, timeline, now);
  }

  get due(): Micros {
    return Math.min(this.announcementDue, this.newsDue, this.survey.due);
  }

  get alone(): boolean {
    return this.peers === 0;
  }

  advance(now: Micros): void {
    this.neighbours.forget(({ expires }) => expires <= now);
    this.takeStock(now);
    this.survey.advance((session) => this.neighbours.in(session), now);
    if (now >= this.announcementDue) this.announce(now);
    if (now >= this.newsDue) this.tell(now);
  }

  attach(gateway: Gateway): void {
    this.gateways.add(gateway);
    this.unannounced = true;
  }

  /** Its neighbours stay until their time is up, since they may be heard on another. */
  detach(gateway: Gateway): void {
    this.gateways.delete(gateway);
  }

  receive(bytes: Uint8Array, gateway: Gateway, from: Endpoint, now: Micros): void {
    const known = this.neighbours.sendsFrom(from);
    if (!this.allowance.admits(`${from.address}:${from.port}`, known, now)) return;
    const packet = readPacket(bytes);
    if (!packet) return;
    const { id, offset } = this.session;
    if (packet.kind === 'ping') gateway.send(writePong(id, now + offset, packet.payload), from);
    else if (packet.kind === 'pong') this.hearPong(packet, now);
    else if (packet.kind === 'bye') this.hearBye(packet.node, now);
    else if (packet.node !== this.node) this.hearPeer(packet, gateway, from, now);
  }

  setTempo(beatTime: Micros, at: Micros): void {
    if (beatTime === this.session.timeline.beatTime) return;
    this.session.setTempo(beatTime, at);
    this.changed();
  }

  setPlaying(playing: boolean, at: Micros): void {
    this.session.setPlaying(playing, at);
    this.pressed = undefined;
    this.unannounced = true;
  }

  /**
   * Carries on the beat in a new session, which any other will win over. The id is new as well: a
   * peer that still had the old one would take our new ghost time for its own session's.
   */
  startAfresh(now: Micros): void {
    this.leave();
    this.node = this.newId();
    this.enter(Session.found(this.node, this.session.localAt(now), now));
    this.survey.watch([], now);
    this.takeStock(now);
  }

  leave(): void {
    for (const gateway of this.gateways) gateway.send(writeBye(this.node), GROUP);
  }

  private get announcementDue(): Micros {
    return this.announcedAt + (this.unannounced ? ALIVE_SPACING : ALIVE_EVERY);
  }

  private get newsDue(): Micros {
    return this.toldAt + (this.untold ? NEWS_SPACING : NEWS_EVERY);
  }

  private hearPeer(heard: Announcement, gateway: Gateway, from: Endpoint, now: Micros): void {
    if (!this.neighbours.note(heard, gateway, from, now)) return;
    const { session } = this;
    const { startStop } = session;
    if (heard.session === session.id && session.learn(heard)) this.changed();
    if (session.startStop !== startStop) this.pressed = session.startStop;
    this.takeStock(now);
    if (heard.kind === 'alive') gateway.send(this.announcement('response', gateway), from);
  }

  private hearBye(leaver: string, now: Micros): void {
    this.neighbours.forget(({ node }) => node === leaver);
    this.takeStock(now);
  }

  private hearPong(pong: Pong, now: Micros): void {
    const offset = this.survey.hear(pong, now);
    if (offset === undefined) return;
    if (pong.session === this.session.id) {
      this.session.offset = offset;
      this.untold = true;
    } else if (this.session.yieldsTo(pong.session, offset)) this.join(pong.session, offset, now);
  }

  /** Whether the band is playing is learned but not told: only a later press starts or stops us. */
  private join(id: string, offset: Micros, now: Micros): void {
    const members = this.neighbours.in(id);
    if (!members[0]) return;
    const session = new Session(id, offset, members[0].timeline);
    for (const member of members) session.learn(member);
    this.enter(session);
    this.takeStock(now);
  }

  private enter(session: Session): void {
    this.session = session;
    this.peers = 0;
    this.pressed = undefined;
    this.changed();
  }

  private takeStock(now: Micros): void {
    const { id } = this.session;
    const peers = this.neighbours.in(id).length;
    if (peers === 0 && this.peers > 0) return this.startAfresh(now);
    if (peers !== this.peers) this.untold = true;
    this.peers = peers;
    const sessions = [id, ...this.neighbours.all.map(({ session }) => session)];
    // The clock of a session that we founded is our own.
    const measured = sessions.filter((session) => session !== this.node);
    this.survey.watch(measured, now);
  }

  private changed(): void {
    this.unannounced = this.untold = true;
  }

  private announce(now: Micros): void {
    this.announcedAt = now;
    this.unannounced = false;
    for (const gateway of this.gateways) gateway.send(this.announcement('alive', gateway), GROUP);
  }

  private tell(now: Micros): void {
    const { peers, pressed: startStop } = this;
    this.toldAt = now;
    this.untold = false;
    this.pressed = undefined;
    this.host.tell({ timeline: this.session.localAt(now), peers, startStop });
  }

  private announcement(kind: Announcement['kind'], { endpoint }: Gateway): Uint8Array {
    const { id: session, timeline, startStop } = this.session;
    const self = { node: this.node, secondsToLive: SECONDS_TO_LIVE, endpoint };
    return writeAnnouncement({ kind, ...self, session, timeline, startStop });
  }

  /** Printable ASCII. */
  private newId(): string {
    const codes = Array.from({ length: ID_LENGTH }, () => 33 + Math.floor(this.host.random() * 94));
    return String.fromCharCode(...codes);
  }
}
