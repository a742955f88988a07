using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>What the declaration of a class, interface or enum says.</summary>
public sealed class ClassModel
{
    /// <summary>Starts an empty model. Make its name known in the scope, then call <see cref="Build"/>.</summary>
    public ClassModel(ClassStatement syntax, string text, ICompileScope scope)
    {
        Syntax = syntax;
        Text = text;
        Scope = scope;
        ClassType = VimType.OfClass(TypeKind.Class, this);
        ObjectType = VimType.OfClass(TypeKind.Object, this);
    }

    public ClassStatement Syntax { get; }

    public string Text { get; }

    public ICompileScope Scope { get; }

    public string Name => Syntax.TypeName;

    public bool IsEnum => Syntax.Name == "enum";

    public bool IsInterface => Syntax.Name == "interface";

    public bool IsAbstract => (Syntax.Access & MemberModifiers.Abstract) != 0;

    public VimType ClassType { get; }

    public VimType ObjectType { get; }

    public ClassModel? Base { get; internal set; }

    public List<ClassModel> Interfaces { get; } = [];

    /// <summary>The variables of an object, the inherited ones first.</summary>
    public List<ClassVariable> Variables { get; } = [];

    public List<ClassVariable> StaticVariables { get; } = [];

    /// <summary>The methods that this class itself defines, static or not.</summary>
    public List<ClassMethod> Methods { get; } = [];

    /// <summary>Set once an enum's values exist, after which its constructors are gone.</summary>
    public bool IsSealed { get; set; }

    /// <summary>For the evaluator: its run-time state of the class.</summary>
    public object? Runtime { get; set; }

    /// <summary>Reads the members, and gives the first error in the declaration.</summary>
    public Diagnostic? Build() => CompileFailure.Catch(new ClassBuilder(this).Build);

    public ClassVariable? FindVariable(string name, bool isStatic = false)
    {
        foreach (var variable in isStatic ? StaticVariables : Variables)
        {
            if (variable.Name == name)
            {
                return variable;
            }
        }

        return null;
    }

    /// <summary>Finds a method. Only those of objects are inherited.</summary>
    public ClassMethod? FindMethod(string name, bool isStatic = false)
    {
        for (var model = this; model is not null; model = isStatic ? null : model.Base)
        {
            foreach (var method in model.Methods)
            {
                if (method.Name == name && method.IsStatic == isStatic && !(IsSealed && method.IsConstructor))
                {
                    return method;
                }
            }
        }

        return null;
    }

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

    internal IEnumerable<ClassModel> Lineage()
    {
        for (var model = this; model is not null; model = model.Base)
        {
            yield return model;
        }
    }

    internal ClassVariable? FindInheritedStatic(string name) =>
        Lineage().Select(model => model.FindVariable(name, isStatic: true)).FirstOrDefault(found => found is not null);

    internal ClassMethod? FindInheritedStaticMethod(string name) =>
        Lineage().Select(model => model.FindMethod(name, isStatic: true)).FirstOrDefault(found => found is not null);
}
