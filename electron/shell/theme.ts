import { app, nativeTheme } from 'electron';

/** Must run before the app is ready. A white menu bar would glare on a dark stage. */
export function darkenMenus(): void {
  // On Linux the menus take GTK's colours, and GTK has this theme built in.
  if (process.platform === 'linux') process.env.GTK_THEME ??= 'Adwaita:dark';
  void app.whenReady().then(() => (nativeTheme.themeSource = 'dark'));
}
