namespace Vim9ify.Syntax;

public enum Dialect : byte { Legacy, Vim9 }

public enum BinaryOperator : byte
{
    Falsy, Or, And,
    Equal, NotEqual, Greater, GreaterOrEqual, Less, LessOrEqual, Match, NotMatch, Is, IsNot,
    ShiftLeft, ShiftRight, Add, Subtract, Concat, Multiply, Divide, Remainder,
}

/// <summary>The suffix of a comparison: none, <c>#</c> or <c>?</c>.</summary>
public enum CaseRule : byte { Default, Match, Ignore }

public enum AssignOperator : byte { None, Assign, Heredoc, Add, Subtract, Multiply, Divide, Remainder, Concat, Increment, Decrement }

[Flags]
public enum FunctionFlags : byte { None = 0, Abort = 1, Range = 2, Dict = 4, Closure = 8 }

[Flags]
public enum MemberModifiers : byte { None = 0, Export = 1, Public = 2, Static = 4, Abstract = 8 }

public enum HoleKind : byte
{
    /// <summary>Any text, such as a command's plain arguments.</summary>
    Text,

    /// <summary>A decimal number, such as a command's first line.</summary>
    Number,

    /// <summary>A quoted string.</summary>
    Quoted,

    /// <summary>Zero or more quoted strings with commas between them.</summary>
    QuotedList,

    /// <summary>An exclamation mark or nothing, with the digit after it.</summary>
    BangDigit,
}
