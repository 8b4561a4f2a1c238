//! Dividing an amount exactly, in whole units of its last decimal.

use std::cmp::Reverse;

use super::Amount;

/// A hundred percent, in the units of `Amount::percent_units`.
pub(crate) const WHOLE: u128 = 100_000_000;
const PERCENT_DECIMALS: u32 = 6;
const MOST_UNITS: i128 = (1 << 96) - 1;

/// The quotient and the remainder of `left * right / divisor`. The product may pass 128 bits, but `right <= divisor`.
fn multiply_and_divide(left: u128, right: u128, divisor: u128) -> (u128, u128) {
    if let Some(product) = left.checked_mul(right) {
        return (product / divisor, product % divisor);
    }
    (0..u128::BITS).rev().fold((0, 0), |(quotient, remainder), bit| {
        let remainder = 2 * remainder + (left >> bit & 1) * right;
        (2 * quotient + remainder / divisor, remainder % divisor)
    })
}

impl Amount {
    pub(crate) fn weight(self) -> u128 {
        self.units().unsigned_abs()
    }

    /// For units that an amount can hold.
    fn with_weight(self, units: u128) -> Self {
        Self::from_units(units as i128, self.scale()).unwrap_or(self)
    }

    /// For a sum of many amounts that is only compared or shown. It stops at the most that an amount can hold.
    pub(crate) fn with_units_capped(self, units: i128) -> Self {
        self.with_weight(units.clamp(0, MOST_UNITS).unsigned_abs())
    }

    /// As a percent, in millionths. `None` unless it is from 0 to 100, with up to 6 decimals.
    pub(crate) fn percent_units(self) -> Option<u128> {
        Some(self.at_scale(PERCENT_DECIMALS).ok()?.weight()).filter(|units| *units <= WHOLE)
    }

    /// Each weight's exact share, rounded down. The units left over go to the largest remainders, the earlier on a tie.
    pub(crate) fn share_out(self, weights: &[u128]) -> Vec<Self> {
        let total = weights.iter().sum::<u128>().max(1);
        let mut shares =
            Vec::from_iter(weights.iter().map(|weight| multiply_and_divide(self.weight(), *weight, total)));
        let mut order = Vec::from_iter(0..shares.len());
        order.sort_by_key(|index| Reverse(shares[*index].1));
        let left_over = self.weight() - shares.iter().map(|(units, _)| units).sum::<u128>();
        order.into_iter().take(left_over as usize).for_each(|index| shares[index].0 += 1);
        shares.into_iter().map(|(units, _)| self.with_weight(units)).collect()
    }

    /// For a part that is no more than the whole.
    pub(crate) fn fraction_down(self, part: u128, whole: u128) -> Self {
        self.with_weight(multiply_and_divide(self.weight(), part, whole.max(1)).0)
    }

    pub(crate) fn fraction_half_up(self, part: u128, whole: u128) -> Self {
        let (units, remainder) = multiply_and_divide(self.weight(), part, whole.max(1));
        self.with_weight(units + u128::from(2 * remainder >= whole.max(1)))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn the_largest_amounts_are_shared_exactly() {
        let (most, third) = (10_u128.pow(28) - 1, (10_u128.pow(28) - 1) / 3);
        let amount = Amount::from_units(most as i128 - 1, 18).unwrap();
        assert_eq!(
            Vec::from_iter(amount.share_out(&[most; 3]).into_iter().map(Amount::weight)),
            [third, third, third - 1]
        );
        assert_eq!(amount.fraction_half_up(third, most).weight(), third);
        assert_eq!(amount.fraction_down(third, most).weight(), third - 1);
    }

    proptest! {
            #[test]
            fn shares_add_up_and_keep_the_order_of_their_weights(
                units in 0..10_i128.pow(28),
                weights in prop::collection::vec((1..10_u128.pow(34), 0..34_u32), 1..100),
            ) {
                let weights = Vec::from_iter(weights.into_iter().map(|(weight, shift)| 1 + weight / 10_u128.pow(shift)));
                let shares = Amount::from_units(units, 2).unwrap().share_out(&weights);
                prop_assert_eq!(shares.iter().map(|share| share.units()).sum::<i128>(), units);
                for (share, weight) in shares.iter().zip(&weights) {
                    prop_assert!(*weight <= weights[0] || *share >= shares[0]);
                }
            }
    }
}
