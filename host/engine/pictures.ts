import {
  DRAWING_OBJECT_LAYER_INDEX,
  Image,
  IRenderManagerService,
  SheetSkeletonManagerService,
} from '@univerjs/preset-sheets-core';
import type { Engine } from './engine';

/** Draws a sheet's pictures over the grid whenever that sheet comes into view. */
export function showPictures(engine: Engine): void {
  let drawn: Image[] = [];
  function draw(): void {
    drawn.forEach((image) => image.dispose());
    const render = engine.injector.get(IRenderManagerService).getRenderUnitById(engine.book.getId());
    const skeleton = render?.with(SheetSkeletonManagerService).getCurrentSkeleton();
    const pictures = engine.pictures.get(engine.book.getActiveSheet().getSheetId()) ?? [];
    if (!render || !skeleton) return;
    drawn = pictures.map(({ row, column, png, width, height }, index) => {
      const { startX: left, startY: top } = skeleton.getNoMergeCellWithCoordByIndex(row, column);
      const url = `data:image/png;base64,${png}`;
      return new Image(`picture${index}`, { url, left, top, width, height, evented: false });
    });
    render.scene.addObjects(drawn, DRAWING_OBJECT_LAYER_INDEX);
  }
  engine.api.addEvent(engine.api.Event.ActiveSheetChanged, draw);
}
