using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>The errors about classes that Vim gives both when it compiles and when it runs.</summary>
public static class ClassErrors
{
    public static Diagnostic UsedAsValue(int offset, ClassModel? model) => model is { IsEnum: true }
        ? new(offset, 1421, $"Enum \"{model.Name}\" cannot be used as a value")
        : new(offset, 1405, $"Class \"{model?.Name}\" cannot be used as a value");

    public static Diagnostic NoVariable(int offset, ClassModel model, string name, bool isStatic) =>
        (isStatic, model.FindVariable(name, !isStatic) is not null) switch
        {
            (false, true) => new(offset, 1375, $"Class variable \"{name}\" accessible only using class \"{model.Name}\""),
            (false, false) => new(offset, 1326, $"Variable \"{name}\" not found in object \"{model.Name}\""),
            (true, true) => new(offset, 1376, $"Object variable \"{name}\" accessible only using class \"{model.Name}\" object"),
            _ when model.IsEnum => new(offset, 1422, $"Enum value \"{name}\" not found in enum \"{model.Name}\""),
            _ => new(offset, 1337, $"Class variable \"{name}\" not found in class \"{model.Name}\""),
        };

    public static Diagnostic NoMethod(int offset, ClassModel model, string name, bool isStatic) => model.FindMethod(name, !isStatic) switch
    {
        null => new(offset, 1325, $"Method \"{name}\" not found in class \"{model.Name}\""),
        { IsProtected: true } => ProtectedMethod(offset, name),
        { IsStatic: true } => new(offset, 1385, $"Class method \"{name}\" accessible only using class \"{model.Name}\""),
        _ => new(offset, 1386, $"Object method \"{name}\" accessible only using class \"{model.Name}\" object"),
    };

    public static Diagnostic ProtectedMethod(int offset, string name) => new(offset, 1366, $"Cannot access protected method: {name}");

    /// <summary>For using a protected variable, or setting one that is not public, from outside its class.</summary>
    public static Diagnostic NotAccessible(int offset, ClassVariable variable) => variable.IsProtected
        ? new(offset, 1333, $"Cannot access protected variable \"{variable.Name}\" in class \"{variable.Owner.Name}\"")
        : new(offset, 1335, $"Variable \"{variable.Name}\" in class \"{variable.Owner.Name}\" is not writable");

    public static Diagnostic ReadOnly(int offset, string name, ClassModel model) =>
        new(offset, 1409, $"Cannot change read-only variable \"{name}\" in class \"{model.Name}\"");

    public static Diagnostic EnumValueModified(int offset, ClassModel model, string name) =>
        new(offset, 1423, $"Enum value \"{model.Name}.{name}\" cannot be modified");

    public static Diagnostic VariableMismatch(int offset, string name, VimType expected, VimType actual) =>
        new(offset, 1382, $"Variable \"{name}\": type mismatch, expected {expected} but got {actual}");
}
