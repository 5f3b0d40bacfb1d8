import { PointStore } from "../store.js";
import { perform, type Task } from "../task.js";

export default function performInThread({ task, folder }: { task: Task; folder: string }): Promise<void> {
  return perform(task, new PointStore(folder));
}
