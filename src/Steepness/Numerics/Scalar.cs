using System.Runtime.CompilerServices;
using static System.BitConverter;

namespace Steepness;

/// <summary>One lane: an ordinary number.</summary>
internal readonly struct Scalar(double value) : ILanes<Scalar>
{
    public static int Count => 1;

    public double Value { get; } = value;

    private ulong Bits => DoubleToUInt64Bits(Value);

    public static implicit operator Scalar(double value) => new(value);

    public static Scalar operator +(Scalar left, Scalar right) => left.Value + right.Value;

    public static Scalar operator -(Scalar left, Scalar right) => left.Value - right.Value;

    public static Scalar operator *(Scalar left, Scalar right) => left.Value * right.Value;

    public static Scalar operator /(Scalar left, Scalar right) => left.Value / right.Value;

    public static Scalar operator -(Scalar value) => -value.Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scalar operator <(Scalar left, Scalar right) => FromBits(left.Value < right.Value ? ulong.MaxValue : 0);

    public static Scalar operator >(Scalar left, Scalar right) => right < left;

    public static Scalar operator &(Scalar left, Scalar right) => FromBits(left.Bits & right.Bits);

    public static Scalar operator |(Scalar left, Scalar right) => FromBits(left.Bits | right.Bits);

    public static Scalar operator ^(Scalar left, Scalar right) => FromBits(left.Bits ^ right.Bits);

    public static Scalar operator <<(Scalar bits, int count) => FromBits(bits.Bits << count);

    public static Scalar operator >>>(Scalar bits, int count) => FromBits(bits.Bits >>> count);

    public static Scalar FromBits(ulong bits) => UInt64BitsToDouble(bits);

    public static Scalar AddBits(Scalar left, Scalar right) => FromBits(left.Bits + right.Bits);

    public static Scalar MultiplyBits(Scalar bits, ulong factor) => FromBits(bits.Bits * factor);

    public static Scalar Select(Scalar mask, Scalar whenSet, Scalar whenClear) => Any(mask) ? whenSet : whenClear;

    public static bool Any(Scalar mask) => mask.Bits != 0;

    public static Scalar MultiplyAdd(Scalar left, Scalar right, Scalar addend) =>
        double.MultiplyAddEstimate(left.Value, right.Value, addend.Value);

    public static Scalar Min(Scalar left, Scalar right) => Math.Min(left.Value, right.Value);

    public static Scalar Max(Scalar left, Scalar right) => Math.Max(left.Value, right.Value);

    public static Scalar Sqrt(Scalar value) => Math.Sqrt(value.Value);

    public static Scalar Exp(Scalar value) => Math.Exp(value.Value);

    public static Scalar Log(Scalar value) => Math.Log(value.Value);
}
