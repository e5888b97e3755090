export interface Value {
  altitude: number;
  temperature: number;
  ceiling: number;
  station: string;
  remarks: string;
  automatic: boolean;
  wind: { direction: string; knots: number; gusting: boolean };
}

export type Wire = Value;
