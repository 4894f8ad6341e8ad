package source

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
)

// The header of an if or a switch may declare variables. Any other statement there is easy to
// overlook.
func TestHeadersOnlyDeclare(t *testing.T) {
	files := token.NewFileSet()
	check := func(node ast.Node) bool {
		var header ast.Stmt
		switch statement := node.(type) {
		case *ast.IfStmt:
			header = statement.Init
		case *ast.SwitchStmt:
			header = statement.Init
		}
		if assignment, isAssignment := header.(*ast.AssignStmt); header != nil && (!isAssignment || assignment.Tok != token.DEFINE) {
			t.Errorf("%v: write the statement, and then the test", files.Position(header.Pos()))
		}
		return true
	}
	for _, directory := range []string{"../cmd", "../internal", "../pkg", "."} {
		err := filepath.WalkDir(directory, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") {
				return err
			}
			file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
			if err == nil {
				ast.Inspect(file, check)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}
