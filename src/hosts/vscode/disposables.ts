import type { Disposable } from 'vscode';

/** Something that ends its subscriptions when it ends. */
export class Owner implements Disposable {
  private readonly owned: Disposable[] = [];
  protected disposed = false;

  dispose(): void {
    this.disposed = true;
    for (const disposable of this.owned.splice(0).reverse()) disposable.dispose();
  }

  protected own<T extends Disposable>(disposable: T): T {
    this.owned.push(disposable);
    return disposable;
  }
}
