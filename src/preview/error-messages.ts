import { AddInError } from "./add-in";

export interface Place {
  readonly sheetId: string;
  readonly row: number;
  readonly column: number;
}

const keyOf = ({ sheetId, row, column }: Place): string => `${sheetId}!${row},${column}`;

/** The latest message of each cell in which a FLOAT call put an error. */
export class ErrorMessages {
  private readonly messages = new Map<string, string>();

  record({ sheetId, row, column }: Place, result: readonly (readonly unknown[])[]): void {
    result.forEach((cells, down) =>
      cells.forEach((cell, across) => {
        const key = keyOf({ sheetId, row: row + down, column: column + across });
        if (cell instanceof AddInError) this.messages.set(key, cell.message);
        else this.messages.delete(key);
      })
    );
  }

  at(place: Place): string | undefined {
    return this.messages.get(keyOf(place));
  }
}
