import { OutputFile } from "./output-file.js";

export function writeWholeFile(path: string, content: string): void {
  const file = new OutputFile(path);
  try {
    file.write(content);
    file.commit();
  } finally {
    file.discard();
  }
}
