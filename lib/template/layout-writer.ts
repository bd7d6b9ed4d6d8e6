export type TemplateLayout = (object | string | undefined)[];

export class LayoutWriter {
  nodes: TemplateLayout = [];
  global: Record<string, unknown> = {};
  depth = 0;
}
