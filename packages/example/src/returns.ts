export class UnknownCharge extends Error {
  constructor(readonly chargeId: string) {
    super(`No sale has the charge ${chargeId}`);
  }
}

export class TooLate extends Error {
  constructor(readonly days: number) {
    super(`The sale was ${days} days ago`);
  }
}

export interface Sale {
  readonly day: number;
  readonly cents: number;
}

const DAYS_TO_RETURN = 30;

/** The older part of the shop, which throws. */
export class ReturnsDesk {
  constructor(private readonly sales: Map<string, Sale>) {}

  /** What the customer is told. */
  answer(chargeId: string, today: number): string {
    try {
      const cents = this.takeBack(chargeId, today);
      return `We refund ${cents} cents.`;
    } catch (error) {
      if (error instanceof UnknownCharge) return 'We cannot find that sale.';
      throw error;
    }
  }

  /** Gives the cents to refund. */
  takeBack(chargeId: string, today: number): number {
    const sale = this.find(chargeId);
    const days = today - sale.day;
    if (days > DAYS_TO_RETURN) throw new TooLate(days);
    this.sales.delete(chargeId);
    return sale.cents;
  }

  private find(chargeId: string): Sale {
    const sale = this.sales.get(chargeId);
    if (!sale) throw new UnknownCharge(chargeId);
    return sale;
  }
}
