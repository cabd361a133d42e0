/** The IPC between the preload and the main process. */
export const CHANNELS = {
  listen: 'arpiter:listen',
  command: 'arpiter:command',
  reply: 'arpiter:reply',
  event: 'arpiter:event',
  drag: 'arpiter:drag',
  showSaved: 'arpiter:show-saved',
  addToRecent: 'arpiter:add-to-recent',
} as const;
