import { showProjectionPanel } from './camera/projection-panel';
import { Rig } from './camera/rig';
import { showViewPanel } from './camera/view-panel';
import { offerCode } from './export/code-dialog';
import { offerDownloads } from './export/downloads';
import { showInspectPanel } from './inspect/inspect-panel';
import { followAddress } from './link/address';
import { showModelPanel } from './models/model-panel';
import { showError } from './page/notices';
import { followTheme } from './page/theme';
import { Stage } from './pictures/stage';
import { showStylePanel } from './pictures/style-panel';
import { loadTerminalFont } from './pictures/terminal-screen';
import { createStore } from './store';
import { showScenePanel } from './tree/scene-panel';

addEventListener('error', ({ error, message }) => showError('Something went wrong', error ?? message));
addEventListener('unhandledrejection', ({ reason }) => showError('Something went wrong', reason));

const store = createStore();
followTheme(store);

await loadTerminalFont();
const stage = new Stage(store);
const rig = new Rig(store, stage);

showModelPanel(store);
showInspectPanel(store, stage);
showProjectionPanel(rig);
showViewPanel(store, rig);
showStylePanel(store);
showScenePanel(store, rig);
offerDownloads(store, stage);
offerCode(store, stage);
followAddress(store, rig);
