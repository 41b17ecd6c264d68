namespace Steepness;

/// <summary>
/// A pack of doubles that one instruction works on, a population in each lane. The biology is written once against
/// this, and runs on a single number (<see cref="Scalar"/>) or on a vector. Comparisons give a mask of all ones or zeros.
/// </summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T operator -(T value);

    static abstract T operator <(T left, T right);

    static abstract T operator >(T left, T right);

    static abstract T operator &(T left, T right);

    static abstract T operator |(T left, T right);

    static abstract T operator ^(T left, T right);

    static abstract T operator <<(T bits, int count);

    static abstract T operator >>>(T bits, int count);

    static abstract T FromBits(ulong bits);

    /// <summary>Adds the lanes as 64-bit integers.</summary>
    static abstract T AddBits(T left, T right);

    /// <summary>Multiplies the lanes as 64-bit integers.</summary>
    static abstract T MultiplyBits(T bits, ulong factor);

    static abstract T Select(T mask, T whenSet, T whenClear);

    static abstract bool Any(T mask);

    static abstract T MultiplyAdd(T left, T right, T addend);

    static abstract T Min(T left, T right);

    static abstract T Max(T left, T right);

    static abstract T Sqrt(T value);

    static abstract T Exp(T value);

    /// <summary>The natural logarithm of a positive, finite number.</summary>
    static abstract T Log(T value);
}
