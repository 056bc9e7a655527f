//! The array of answers, which a C caller may hand over uninitialised.

use std::mem::MaybeUninit;

/// Code that is given a `Mask` stores only `true` and `false` in it, and fills all of it.
pub type Mask = [MaybeUninit<bool>];

pub fn from_bools(bools: &mut [bool]) -> &mut Mask {
    // SAFETY: the layouts agree, and nothing uninitialised is ever stored through a `Mask`.
    unsafe { &mut *(std::ptr::from_mut(bools) as *mut Mask) }
}

#[inline(always)]
pub fn fill(mask: &mut Mask, answer: bool) -> &mut [bool] {
    mask.fill(MaybeUninit::new(answer));
    // SAFETY: the layouts agree, and every element has just been initialised.
    unsafe { &mut *(std::ptr::from_mut(mask) as *mut [bool]) }
}

#[inline(always)]
pub fn write(mask: &mut Mask, answers: impl Iterator<Item = bool>) {
    for (slot, answer) in mask.iter_mut().zip(answers) {
        slot.write(answer);
    }
}
