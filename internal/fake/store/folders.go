package store

import (
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// FolderData holds the links to report folders.
type FolderData struct {
	Folders     Table[Folder]     `rows:"folders"`
	FolderTypes Table[FolderType] `rows:"folder_types"`
}

// Folder links to the reports of one type and phase. No route retires one.
type Folder struct {
	ID, TypeID, PhaseID int64
	URL                 string
	Justification       opt.Of[string]
	Inactive            bool
	CreatedAt           time.Time
}

// FolderType is a type of report folder.
type FolderType struct {
	ID            int64
	Name          string
	Justification opt.Of[string]
	Inactive      bool
	CreatedAt     time.Time
}
