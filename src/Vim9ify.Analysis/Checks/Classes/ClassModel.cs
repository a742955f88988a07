using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>What the declaration of a class, interface or enum says.</summary>
public sealed class ClassModel
{
    internal ClassModel(ClassStatement syntax)
    {
        Syntax = syntax;
        ClassType = VimType.OfClass(TypeKind.Class, this);
        ObjectType = VimType.OfClass(TypeKind.Object, this);
    }

    public ClassStatement Syntax { get; }

    public string Name => Syntax.TypeName;

    public bool IsEnum => Syntax.Name == "enum";

    public bool IsInterface => Syntax.Name == "interface";

    public bool IsAbstract => (Syntax.Access & MemberModifiers.Abstract) != 0;

    public VimType ClassType { get; }

    public VimType ObjectType { get; }

    public ClassModel? Base { get; internal set; }

    public List<ClassModel> Interfaces { get; } = [];

    /// <summary>For the evaluator: its run-time state of the class.</summary>
    public object? Runtime { get; set; }

    public bool IsA(ClassModel other)
    {
        for (var model = this; model is not null; model = model.Base)
        {
            if (model == other || model.Interfaces.Exists(implemented => implemented.IsA(other)))
            {
                return true;
            }
        }

        return false;
    }
}
