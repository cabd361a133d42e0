export function peerWords(peers: number): string {
  return `${peers || 'no'} ${peers === 1 ? 'peer' : 'peers'}`;
}
